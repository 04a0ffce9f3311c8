use ucum_core::prelude::*;

use ucum_core::__private::{Digit, OpenBase, Pair};

// A collision of the 128-bit hash, made by hand.
macro_rules! colliding {
    ($($name:ident)*) => {$(
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        struct $name;

        impl OpenBase for $name {
            type Key = Pair<Digit<9>, Digit<9>>;
            type Meaning = ucum_core::__private::Itself;
            const KEY: u128 = 99;
            const BASE: ucum_core::Base = ucum_core::Base::__declared(stringify!($name), "x", false);
        }
    )*};
}
colliding!(One Other);

fn main() {
    let _ = Quantity::<One>::from_si(1.0) / Quantity::<Other>::from_si(1.0);
}
