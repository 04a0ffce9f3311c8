//! What several test binaries share.
#![allow(dead_code, reason = "each binary uses its own part")]

pub mod exact;
pub mod random;

use std::{fs, path::Path, process::Command};

/// Builds and runs a program whose one dependency is `ucum-core`.
pub fn run_program(name: &str, source: &str) {
    let (root, folder) =
        (Path::new(env!("CARGO_MANIFEST_DIR")), Path::new(env!("CARGO_TARGET_TMPDIR")));
    let package = folder.join(name);
    fs::create_dir_all(package.join("src")).unwrap();
    let dependency =
        format!("ucum-core = {{ path = {:?}, features = [\"text\"] }}", root.join("ucum-core"));
    let manifest = format!(
        "[package]\nname = {name:?}\nedition = \"2024\"\n[workspace]\n[profile.dev]\ndebug = false\nincremental = false\n[dependencies]\n{dependency}\n"
    );
    fs::write(package.join("Cargo.toml"), manifest).unwrap();
    fs::copy(root.join("Cargo.lock"), package.join("Cargo.lock")).unwrap();
    fs::write(package.join("src/main.rs"), source).unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--quiet", "--offline", "--target-dir"]).arg(folder.join("programs"));
    let run = cargo.current_dir(package).output().unwrap();
    assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stderr));
}

#[track_caller]
pub fn assert_close(actual: f64, expected: f64, relative: f64) {
    assert!(
        (actual - expected).abs() <= relative * expected.abs(),
        "{actual:e} is not {expected:e}"
    );
}

/// Converts by UCUM's rules alone, which take any valid code.
pub fn by_the_letter(value: f64, from: &str, to: &str) -> Result<f64, ucum_core::Error> {
    ucum_core::Converter::by_the_letter(&from.parse()?, &to.parse()?)?.convert(value)
}
