"""The mathematics of the Theory page, in exact numbers: the cone, what-if curves and a chosen c."""
