// flags: -Xlint:none
// general: WARNING deprecation-summary removal-summary
class Summaries {
    Object deprecated = new java.util.Date(99, 0, 1);
    Object forRemoval = new SecurityManager();
}
