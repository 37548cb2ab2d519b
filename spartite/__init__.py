"""Largest 2-regular subgraphs of complete S-partite graphs."""
