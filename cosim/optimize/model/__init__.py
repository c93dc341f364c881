"""The cheap link model on which many LP steps are taken between two simulations."""
