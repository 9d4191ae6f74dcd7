import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.OutputStream;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.io.FileDocumentSource;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.MissingImportHandlingStrategy;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.OWLOntologyManager;

/**
 * Loads each file with the OWL API and prints the milliseconds that took. With "convert" it also
 * writes FILE.ofn beside it. Every import is sent to an empty local file, so nothing is fetched.
 */
public class OwlApi {
  public static void main(String[] arguments) throws Exception {
    File empty = File.createTempFile("empty", ".ofn");
    empty.deleteOnExit();
    java.nio.file.Files.writeString(empty.toPath(), "Ontology()");
    for (int i = 1; i < arguments.length; i++) {
      OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
      manager.getIRIMappers().add(iri -> IRI.create(empty));
      OWLOntologyLoaderConfiguration configuration =
          new OWLOntologyLoaderConfiguration()
              .setMissingImportHandlingStrategy(MissingImportHandlingStrategy.SILENT)
              // The JSON-LD parser would fetch remote contexts.
              .setBannedParsers("org.semanticweb.owlapi.rio.RioJsonLDParserFactory");
      long start = System.nanoTime();
      OWLOntology ontology =
          manager.loadOntologyFromOntologyDocument(
              new FileDocumentSource(new File(arguments[i])), configuration);
      System.out.println((System.nanoTime() - start) / 1e6);
      if (!arguments[0].equals("convert")) continue;
      FunctionalSyntaxDocumentFormat format = new FunctionalSyntaxDocumentFormat();
      format.setAddMissingTypes(false);
      try (OutputStream out = new BufferedOutputStream(new FileOutputStream(arguments[i] + ".ofn"))) {
        manager.saveOntology(ontology, format, out);
      }
    }
  }
}
