"""Our stemming for Elasticsearch, OpenSearch and Solr, from Lucene's stock filters alone.

`table` lists forms with their terms, `chain` is the analyzer that reads it, `export` writes both.
"""
