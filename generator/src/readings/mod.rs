//! What the lenient reader knows beyond UCUM's table. These lists are not in the library, so that no
//! user's build has to work through them.

pub mod row;
pub mod rows;
pub mod sets;
pub mod usage;
