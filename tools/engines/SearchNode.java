import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.opensearch.analysis.common.CommonAnalysisPlugin;
import org.opensearch.common.settings.Settings;
import org.opensearch.http.HttpServerTransport;
import org.opensearch.node.InternalSettingsPreparer;
import org.opensearch.node.Node;
import org.opensearch.transport.Netty4Plugin;

/** One OpenSearch node with its HTTP and analysis modules. Elasticsearch differs in the imports. */
class Servers {
  static String start() throws Exception {
    Settings settings =
        Settings.builder()
            .put("path.home", Path.of("").toAbsolutePath().toString())
            .put("discovery.type", "single-node")
            .put("network.host", "127.0.0.1")
            .put("http.port", 0)
            .put("transport.port", 0)
            .put("cluster.routing.allocation.disk.threshold_enabled", false)
            .build();
    var environment =
        InternalSettingsPreparer.prepareEnvironment(settings, Map.of(), null, () -> "node");
    Node node =
        new Node(environment, List.of(Netty4Plugin.class, CommonAnalysisPlugin.class), true) {};
    node.start();
    var http = node.injector().getInstance(HttpServerTransport.class);
    return String.valueOf(http.boundAddress().publishAddress().getPort());
  }
}
