//! What games and tests meet, since they run without optimization.

use crate::machine_code::{instructions, mnemonics};
use crate::row;
use crate::scratch::{Scratch, our_dependency_with};

const PAIRS: [(&str, &str, &str); 4] = [
    ("fall", "Typed arithmetic", "bare `f64`"),
    ("dot", "`dot`", "glam"),
    ("norm", "`norm`", "glam"),
    ("duration", "An `f32` time to a `Duration`", "`from_secs_f32`"),
];

pub fn report() {
    let subject =
        Scratch::new("debug", &format!("{}\nglam = \"0.34\"", our_dependency_with("glam")));
    subject.write("src/main.rs", include_str!("../kernels/debug.rs"));
    subject.cargo(&["build"]);
    let binary = subject.0.join("target/debug/subject");
    for (name, title, peer) in PAIRS {
        let [ours, bare] =
            ["typed", "bare"].map(|side| instructions(&binary, &format!("{side}_{name}"), &[]));
        let ratio = format!("{:.1}×", ours as f64 / bare as f64);
        row(
            &format!("{title}, in a debug build: instructions run"),
            ours,
            format!("{peer}: {bare}"),
            ratio,
        );
    }
    subject.cargo(&["build", "--release"]);
    let binary = subject.0.join("target/release/subject");
    let [ours, glam] = ["typed_dot", "bare_dot"].map(|name| mnemonics(&binary, name));
    // The compiler may notice that the two are one function, and keep one name.
    let verdict = if ours == glam || ours.is_empty() != glam.is_empty() {
        "the same code"
    } else {
        "other code"
    };
    row(
        "`dot`, in a release build: instructions",
        ours.len(),
        format!("glam: {}", glam.len()),
        verdict,
    );
}
