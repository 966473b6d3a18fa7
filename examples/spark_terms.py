"""The commonest terms of a corpus, on two worker processes: python spark_terms.py FILE...

Needs Java and `pip install pyspark`. On a cluster, install bnspell on every worker.
"""

import os
import sys
from functools import partial
from operator import add

from pyspark import SparkConf, SparkContext

from stemmer import STOP_WORDS, stem_text


def main(paths: list[str]) -> None:
    os.environ.setdefault("PYSPARK_PYTHON", sys.executable)
    os.environ.setdefault("SPARK_LOCAL_IP", "127.0.0.1")
    settings = SparkConf().setMaster("local[2]").set("spark.ui.enabled", "false")
    with SparkContext(appName="Bengali terms", conf=settings) as spark:
        lines = spark.textFile(",".join(paths), minPartitions=2)
        terms = lines.flatMap(partial(stem_text, stop_words=STOP_WORDS))
        counts = terms.map(lambda term: (term, 1)).reduceByKey(add)
        for term, count in counts.takeOrdered(20, key=lambda pair: (-pair[1], pair[0])):
            print(f"{count}\t{term}")


if __name__ == "__main__":
    main(sys.argv[1:])
