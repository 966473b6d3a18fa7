import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.StringJoiner;
import org.apache.solr.embedded.JettyConfig;
import org.apache.solr.embedded.JettySolrRunner;
import org.apache.zookeeper.server.ServerCnxnFactory;
import org.apache.zookeeper.server.ZooKeeperServer;

/** ZooKeeper with its default limits, and two Solr nodes, each with its own home and port. */
class Servers {
  static final String SOLR_XML =
      """
      <solr>
        <solrcloud>
          <str name="host">127.0.0.1</str>
          <str name="hostContext">solr</str>
          <int name="hostPort">${hostPort}</int>
          <str name="zkHost">${zkHost}</str>
          <int name="zkClientTimeout">60000</int>
        </solrcloud>
        <metrics enabled="false"/>
      </solr>
      """;

  static String start() throws Exception {
    var data = Files.createDirectory(Path.of("zookeeper")).toFile();
    var zooKeeper = ServerCnxnFactory.createFactory(new InetSocketAddress("127.0.0.1", 0), 60);
    zooKeeper.startup(new ZooKeeperServer(data, data, ZooKeeperServer.DEFAULT_TICK_TIME));
    var ports = new StringJoiner(" ");
    for (String name : new String[] {"node1", "node2"}) {
      Path home = Files.createDirectory(Path.of(name).toAbsolutePath());
      Files.writeString(home.resolve("solr.xml"), SOLR_XML);
      var properties = new Properties();
      properties.setProperty("zkHost", "127.0.0.1:" + zooKeeper.getLocalPort());
      // This runner listens on 127.0.0.1 alone.
      var node = new JettySolrRunner(home.toString(), properties, JettyConfig.builder().build());
      node.start();
      ports.add(String.valueOf(node.getLocalPort()));
    }
    return ports.toString();
  }
}
