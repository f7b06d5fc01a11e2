// Prints what veraPDF finds wrong with each file, as PDF/A-3b.
import java.io.FileInputStream;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.flavours.PDFAFlavour;

public class Validate {
    public static void main(String[] files) throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        for (String file : files) {
            try (var parser = Foundries.defaultInstance().createParser(new FileInputStream(file), PDFAFlavour.PDFA_3_B)) {
                var result = Foundries.defaultInstance().createValidator(PDFAFlavour.PDFA_3_B, false).validate(parser);
                System.out.println(file + (result.isCompliant() ? " conforms" : " does not conform"));
                result.getTestAssertions().stream().map(a -> a.getMessage()).distinct().forEach(System.out::println);
            }
        }
    }
}
