//! Prints the public API in the rustdoc JSON file that it is given.

use public_api::{Builder, Error};

fn main() -> Result<(), Error> {
    let json: String = std::env::args().nth(1).expect("give the path of a rustdoc JSON file");
    let builder = Builder::from_rustdoc_json(json);
    print!(
        "{}",
        builder
            .omit_blanket_impls(true)
            .omit_auto_trait_impls(true)
            .omit_auto_derived_impls(true)
            .build()?
    );
    Ok(())
}
