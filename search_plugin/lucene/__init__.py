"""Our stemming for Elasticsearch, OpenSearch and Solr, from Lucene's stock filters alone.

`chain` is the analyzer, and `table` holds what its patterns would get wrong. `elasticsearch` and
`solr` put both in each engine's words, and `export` writes the files.
"""
