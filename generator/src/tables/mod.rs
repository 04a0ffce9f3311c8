//! The first pass: the tables that the readers run on.

mod index;
mod readings;
pub mod resolved;

use crate::File;

pub fn all() -> [File; 3] {
    let rows = crate::readings::rows::rows();
    let names = readings::row_names(&rows);
    [
        ("ucum-syntax/src/generated/resolved.rs", resolved::file()),
        ("ucum-syntax/src/generated/readings.rs", readings::file(&rows, &names)),
        ("ucum-syntax/src/generated/index.rs", index::file(&rows, &names)),
    ]
}
