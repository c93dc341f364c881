"""Conversions that several layers need."""

MPS_PER_MPH = 0.44704
