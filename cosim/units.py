"""Conversions that several layers need."""

MPS_PER_MPH = 0.44704
M_PER_MILE = 1609.344
