"""Bengali search in Whoosh and the Lucene family."""
