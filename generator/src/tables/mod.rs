//! The first pass: the tables that the readers run on.

mod index;
mod readings;
pub mod resolved;

use crate::File;

pub fn all() -> [File; 4] {
    let rows = crate::readings::rows::rows();
    let names = readings::row_names(&rows);
    [
        ("ucum-exact/src/table/generated.rs", resolved::file()),
        ("ucum-exact/src/usage/generated.rs", readings::usage_file()),
        ("ucum-syntax/src/readings/generated/readings.rs", readings::file(&rows, &names)),
        ("ucum-syntax/src/readings/generated/index.rs", index::file(&rows, &names)),
    ]
}
