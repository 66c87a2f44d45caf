use crate::prelude::*;
pub fn fields(_: &Context) -> Vec<Part> {
    vec![]
}
pub fn more(_: &Context) -> Vec<Part> {
    vec![]
}
