// Validates PDF files with veraPDF, as PDF/A-2u and as PDF/UA-1:
//
//     java -cp "$VERAPDF_CLASSPATH" .ci/verapdf.java FILE...
//
// It prints a verdict for each file and standard, with the rules that are broken.
// TestConformance in catalog/ runs it, and .ci/run shows how to get the class path.

import java.io.File;
import java.util.List;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.ValidationResult;

class VeraPdf {
  static ValidationResult check(File file, PDFAFlavour standard) throws Exception {
    try (PDFAParser document = Foundries.defaultInstance().createParser(file, standard)) {
      boolean listPassedChecks = false;
      return Foundries.defaultInstance().createValidator(standard, listPassedChecks).validate(document);
    }
  }

  public static void main(String[] paths) throws Exception {
    VeraGreenfieldFoundryProvider.initialise();
    int status = 0;
    for (String path : paths) {
      for (String id : List.of("2u", "ua1")) {
        ValidationResult result = check(new File(path), PDFAFlavour.byFlavourId(id));
        System.out.println((result.isCompliant() ? "pass " : "FAIL ") + id + " " + path);
        result.getTestAssertions().stream()
            .map(check -> "    " + check.getRuleId().getClause() + ": " + check.getMessage())
            .distinct()
            .forEach(System.out::println);
        status |= result.isCompliant() ? 0 : 1;
      }
    }
    System.exit(status);
  }
}
