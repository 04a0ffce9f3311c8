//! What the generators share.
#![allow(dead_code, reason = "no generator uses all of it")]

/// Compares a generated source file with what it should be, or rewrites it if `UCUM_BLESS` is set.
pub fn assert_current(path: &str, text: &str) {
    let path = format!("{}/src/{path}", env!("CARGO_MANIFEST_DIR"));
    if std::env::var_os("UCUM_BLESS").is_some() {
        std::fs::write(&path, text).unwrap();
    }
    let current = std::fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    assert!(current == text, "{path} is stale: run `bash .ci/regenerate`");
}

pub fn array(name: &str, ty: &str, items: Vec<String>, per_line: usize) -> String {
    let lines: String =
        items.chunks(per_line).map(|line| format!("    {},\n", line.join(", "))).collect();
    format!("\n#[rustfmt::skip]\npub static {name}: [{ty}; {}] = [\n{lines}];\n", items.len())
}

/// The place of a row in a table, which gains the row if it is new.
pub fn place(table: &mut Vec<String>, row: String) -> usize {
    table.iter().position(|known| *known == row).unwrap_or_else(|| {
        table.push(row);
        table.len() - 1
    })
}
