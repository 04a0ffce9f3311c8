//! Compiles the code samples of the manual as documentation tests.
