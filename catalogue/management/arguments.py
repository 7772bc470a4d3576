from argparse import ArgumentParser

from catalogue.tables import TABLES


def add_table_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--table", choices=TABLES, required=True, metavar="TABLE", help=", ".join(TABLES)
    )
    parser.add_argument(
        "--series", "--range", "--price-list", dest="scope", default="", metavar="NAME"
    )
