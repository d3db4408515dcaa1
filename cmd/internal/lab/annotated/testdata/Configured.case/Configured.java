@lombok.Data @lombok.extern.java.Log
public class Configured {
    int m_size, fCount;

    public static void main(String[] args) throws Exception {
        System.out.println(LOG.getName() + " " + new Configured().getSize() + new Configured().getCount() + " " + new Configured());
        System.out.println(new plain.Plain().getM_size() + " " + new plain.Plain() + " " + deep.deeper.Deeper.isPrivate());
        try {
            new deep.Deep().setName("a").setName(null);
        } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage());
        }
    }
}
