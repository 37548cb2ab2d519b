"""`spartite examples`: list the gallery."""

import argparse

from spartite.examples import EXAMPLES


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """It takes none."""


def run(arguments: argparse.Namespace) -> None:
    width = max(len(example.name) for example in EXAMPLES)
    for example in EXAMPLES:
        print(f"{example.name:<{width}}  {example.title}. {example.lesson}")
