//! `generate`: the files that a package installs beside the programs.

use super::args::{Cli, GenerateArgs};
use super::{Output, Stop};
use crate::units::printable_path;
use clap::CommandFactory;
use clap_complete::Shell;
use serde_json::json;
use std::fs;
use std::io;
use std::path::Path;

pub fn run(args: &GenerateArgs) -> Result<Output, Stop> {
    let folder = printable_path(&args.folder);
    write_into(&args.folder).map_err(|error| Stop::failed(format!("Cannot write into {folder}: {error}.")))?;
    let text = format!("The man pages and shell completions are in {folder}.\n");
    Ok(Output { text, json: json!({ "folder": args.folder.to_string_lossy() }) })
}

fn write_into(folder: &Path) -> io::Result<()> {
    let [man, completions] = ["man", "completions"].map(|name| folder.join(name));
    [&man, &completions].into_iter().try_for_each(fs::create_dir_all)?;
    clap_mangen::generate_to(Cli::command(), man)?;
    for shell in [Shell::Bash, Shell::Zsh, Shell::Fish, Shell::PowerShell] {
        // Into memory first, since the generator panics on a failed write.
        let mut script = Vec::new();
        clap_complete::generate(shell, &mut Cli::command(), "fatsmith-cli", &mut script);
        fs::write(completions.join(clap_complete::Generator::file_name(&shell, "fatsmith-cli")), script)?;
    }
    Ok(())
}
