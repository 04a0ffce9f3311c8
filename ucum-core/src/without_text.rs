//! Stand-ins for the readers, whose one job is an error that names the feature `text`.

use crate::Error;
use crate::interval::Interval;
use crate::marker::NeedsText;
use core::str::FromStr;

const OFF: Error = Error::fixed(
    crate::ErrorKind::Unsupported,
    &["reading text is off", "turn on the feature `text`"],
);

macro_rules! stand_ins {
    ([$($generics:tt)*] $bounds:tt $ty:ty $(, $($rest:tt)*)?) => {
        #[doc(hidden)]
        impl<$($generics)*> FromStr for $ty where Self: NeedsText {
            type Err = Error;

            fn from_str(_text: &str) -> Result<Self, Error> {
                Err(OFF)
            }
        }

        impl<$($generics)*> $ty {
            #[doc(hidden)]
            pub fn parse_lenient(text: &str) -> Result<Self, Error> where Self: NeedsText {
                text.parse()
            }
        }
    };
}

value_types!(stand_ins []);
stand_ins!([T] [] Interval<T>);
