//! The part of the `wasm-bindgen` command that Trunk uses, at the version in `Cargo.lock`.
//! It needs no download from GitHub, and builds in a fraction of the whole command's time.

use std::path::PathBuf;

use anyhow::Result;
use clap::Parser;
use wasm_bindgen_cli_support::Bindgen;

#[derive(Parser)]
#[command(disable_version_flag = true)]
struct Options {
    #[arg(long)]
    version: bool,
    #[arg(long, value_parser = ["no-modules"])]
    target: Option<String>,
    #[arg(long, default_value = ".")]
    out_dir: PathBuf,
    #[arg(long, default_value = "module")]
    out_name: String,
    #[arg(long)]
    no_typescript: bool,
    #[arg(required_unless_present = "version")]
    module: Option<PathBuf>,
}

fn main() -> Result<()> {
    let options = Options::parse();
    let Some(module) = options.module else {
        println!("wasm-bindgen {}", wasm_bindgen_shared::version());
        return Ok(());
    };
    Bindgen::new()
        .input_path(module)
        .out_name(&options.out_name)
        .no_modules(true)?
        .typescript(!options.no_typescript)
        .generate(options.out_dir)
}
