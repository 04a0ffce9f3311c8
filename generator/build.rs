//! Has this package's copy of `ucum-syntax` leave out the generated files, so that it builds whatever is in them.

fn main() {
    println!("cargo::rustc-cfg=ucum_blank");
}
