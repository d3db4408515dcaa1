import java.util.Date;
import java.sql.Date; // ERROR import-clash
