//! What the generators share.

/// Compares a generated source file with what it should be, or rewrites it if `UCUM_BLESS` is set.
pub fn assert_current(path: &str, text: &str) {
    let path = format!("{}/src/{path}", env!("CARGO_MANIFEST_DIR"));
    if std::env::var_os("UCUM_BLESS").is_some() {
        std::fs::write(&path, text).unwrap();
    }
    let current = std::fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    assert!(current == text, "{path} is stale: run `bash .ci/regenerate`");
}
