from spartite.formats.numbers import count_from as typed_count

__all__ = ["typed_count"]
