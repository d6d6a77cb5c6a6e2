"""Shoshiki inside other libraries: xarray and Dask."""
