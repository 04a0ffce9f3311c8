//! What the generator's own copy of this crate has in the place of the generated tables.

use super::{BulkCase, Units, Usage};

pub static USAGE: &[Usage] = &[];
pub static USAGE_OF_ATOM: &[u8] = &[];
pub static BULK_CONFLICTS: &[(Units, BulkCase)] = &[];
