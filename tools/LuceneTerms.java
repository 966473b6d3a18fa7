import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.bn.BengaliAnalyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Prints the terms of each line of its input. The argument is a folder of exported files. */
public class LuceneTerms {
  public static void main(String[] arguments) throws Exception {
    Analyzer analyzer =
        arguments.length == 0 ? new BengaliAnalyzer() : fromSolrSchema(Path.of(arguments[0]));
    var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    var output = new PrintStream(System.out, false, StandardCharsets.UTF_8);
    for (String line; (line = input.readLine()) != null; ) {
      var terms = new StringBuilder();
      try (TokenStream tokens = analyzer.tokenStream("text", line)) {
        CharTermAttribute term = tokens.addAttribute(CharTermAttribute.class);
        tokens.reset();
        while (tokens.incrementToken()) terms.append(term).append(' ');
        tokens.end();
      }
      output.print(terms.append('\n'));
    }
    output.flush();
  }

  /** Solr's factories are Lucene's, so the exported field type can be followed as it stands. */
  static Analyzer fromSolrSchema(Path folder) throws Exception {
    NodeList steps =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("solr-field-type.xml").toFile())
            .getElementsByTagName("analyzer")
            .item(0)
            .getChildNodes();
    CustomAnalyzer.Builder builder = CustomAnalyzer.builder(folder);
    for (int i = 0; i < steps.getLength(); i++) {
      Node step = steps.item(i);
      if (step.getNodeType() != Node.ELEMENT_NODE) continue;
      Map<String, String> options = new HashMap<>();
      NamedNodeMap attributes = step.getAttributes();
      for (int j = 0; j < attributes.getLength(); j++) {
        options.put(attributes.item(j).getNodeName(), attributes.item(j).getNodeValue());
      }
      String name =
          options.remove("class").replaceAll("^solr\\.|(CharFilter|Tokenizer|Filter)Factory$", "");
      switch (step.getNodeName()) {
        case "charFilter" -> builder.addCharFilter(name, options);
        case "tokenizer" -> builder.withTokenizer(name, options);
        default -> builder.addTokenFilter(name, options);
      }
    }
    return builder.build();
  }
}
