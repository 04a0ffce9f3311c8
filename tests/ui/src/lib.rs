//! Empty. `trybuild` hands this package's features to its cases only if the package has a library.
