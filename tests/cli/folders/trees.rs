//! Scripts that make the folder `tree`, for the tests on images and for those in the guest.

use std::path::Path;
use std::process::Command;

/// A book from the toolchain's documentation, or where that is not installed, our own sources.
pub fn real() -> String {
    let sysroot = Command::new("rustc").args(["--print", "sysroot"]).output().unwrap().stdout;
    let book = Path::new(str::from_utf8(&sysroot).unwrap().trim()).join("share/doc/rust/html/edition-guide");
    let source = if book.is_dir() { book } else { Path::new(env!("CARGO_MANIFEST_DIR")).join("src") };
    format!("mkdir -p tree; cp -rL '{}' tree/real\n", source.display())
}

/// Each file holds its own name, so that a mix-up shows.
pub const AWKWARD: &str = r#"
    mkdir -p tree/{alike,'empty folder','Документы/深い/a/b/c/d'}; cd tree
    for name in 'Привет, мир.txt' 日本語のファイル名.txt 한국어 'café ß.txt' $(printf 'n%.0s' {1..251}).txt \
        $(printf 'я%.0s' {1..127}) a.b.c.d.e.tar.gz ...dots .hidden ' leading space' 'a+b=[c];d,e' \
        lower.txt UPPER.TXT Mixed.Txt half.TXT thirteen.char twenty-six-characters.long \
        'long file name.txt' LONGFI~1.TXT Документы/深い/a/b/c/d/deep alike/Holiday{0001..2000}.j; do
        echo "$name" >"$name"
    done
    : >empty; seq 99999 >numbers
    for bytes in 511 512 513 65536 65537; do head -c $bytes numbers >$bytes.bin; done
    cd ..
"#;

/// Names that take two UTF-16 units a character, one of them across two entries.
pub const EMOJI: [&str; 3] = ["🎉.txt", "🎊.txt", "twelve chars😀 split"];

pub fn emoji() -> String {
    EMOJI.map(|name| format!("mkdir -p tree; echo '{name}' >'tree/{name}'\n")).concat()
}

/// Flags for each FAT type, all of which suit 64 MiB.
pub const TYPES: [&str; 3] = ["--fs fat12", "--fs fat16", "--fs fat32"];
