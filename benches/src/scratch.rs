//! Throwaway crates, and running tools on them.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

pub const WHIPPYUNITS: &str = "whippyunits = \"=0.3.1\"";
pub const QTTY: &str = "qtty = \"=0.8.6\"";

pub struct Scratch(pub PathBuf);

pub struct Usage {
    pub seconds: f64,
    /// The time that passed.
    pub clock: f64,
    pub megabytes: f64,
}

pub fn our_dependency() -> String {
    our_dependency_with("std")
}

/// The features have spaces between them.
pub fn our_dependency_with(features: &str) -> String {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../ucum-core");
    format!(
        "ucum-core = {{ path = {path:?}, features = {:?} }}",
        features.split(' ').collect::<Vec<_>>()
    )
}

pub fn run(command: &mut Command) -> Output {
    let output = command
        .output()
        .unwrap_or_else(|error| panic!("cannot run {:?}: {error}", command.get_program()));
    assert!(
        output.status.success(),
        "{command:?} failed:\n{}",
        String::from_utf8_lossy(&output.stderr)
    );
    output
}

impl Scratch {
    /// `manifest` follows the line `[dependencies]`.
    pub fn new(name: &str, manifest: &str) -> Self {
        let scratch = Self(Path::new(env!("CARGO_MANIFEST_DIR")).join("target/scratch").join(name));
        let _ = fs::remove_dir_all(scratch.0.join("src"));
        fs::create_dir_all(scratch.0.join("src")).unwrap();
        let package =
            "[package]\nname = \"subject\"\nversion = \"0.0.0\"\nedition = \"2024\"\n[workspace]";
        scratch.write("Cargo.toml", &format!("{package}\n[dependencies]\n{manifest}\n"));
        scratch
    }

    pub fn write(&self, file: &str, text: &str) {
        fs::write(self.0.join(file), text).unwrap();
    }

    /// Runs cargo under GNU time. The time is that of the processor, in cargo and all its children.
    pub fn cargo(&self, arguments: &[&str]) -> Usage {
        let mut command = Command::new("time");
        command
            .args(["-f", "%U %S %M %e", "-o", "usage", "cargo"])
            .args(arguments)
            .current_dir(&self.0);
        run(command.env_remove("CARGO_TARGET_DIR").env("CARGO_INCREMENTAL", "0"));
        let usage = fs::read_to_string(self.0.join("usage")).unwrap();
        let fields: Vec<f64> =
            usage.split_whitespace().map(|field| field.parse().unwrap()).collect();
        Usage { seconds: fields[0] + fields[1], clock: fields[3], megabytes: fields[2] / 1024.0 }
    }
}
