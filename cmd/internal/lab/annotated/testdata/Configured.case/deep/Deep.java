package deep;

@lombok.Setter @lombok.ToString
public class Deep { @lombok.NonNull String m_name; }
