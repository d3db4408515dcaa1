package plain;

@lombok.Data
public class Plain { int m_size; }
