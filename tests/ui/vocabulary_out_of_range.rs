ucum_core::vocabulary! {
    mod large {
        "big" = 1e300 "m";
        "bigger" = 1e300 "big";
        "huge" = 1e300 "bigger";
        "vast" = 1e300 "huge";
    }
}

fn main() {}
