"""Graph files, links and embedded figures. Importing this loads no large library."""
