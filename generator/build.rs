//! Has the generator's copies of `ucum-exact` and `ucum-syntax` leave out the generated files, so that they build whatever is in them.

fn main() {
    println!("cargo::rustc-cfg=ucum_blank");
}
