// flags: -sourcepath ${case}/path
public class SourcePath {
    public static void main(String[] args) {
        System.out.println(new p.First().next().name());
    }
}
