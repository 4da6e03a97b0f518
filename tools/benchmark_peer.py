"""The benchmark's neural peer: t5-small through CTranslate2, with int8 weights and one thread.

benchmark_peer.py convert FOLDER             downloads and converts the model
benchmark_peer.py BEAM FOLDER [LANGUAGE]     translates standard input, line by line
"""

from __future__ import annotations

import sys
from pathlib import Path

MODEL = "google-t5/t5-small"
_PIECES = "spiece.model"
_PROMPT = "translate English to {}: "
_BATCH = 32


def convert(folder: Path) -> None:
    from ctranslate2.converters import TransformersConverter

    if not (folder / _PIECES).exists():
        TransformersConverter(MODEL, copy_files=[_PIECES]).convert(
            str(folder), quantization="int8", force=True
        )


def translate(folder: Path, beam: int, language: str = "German") -> None:
    # CTranslate2 imports these for its converters if it finds them, which would cost the peer seconds.
    sys.modules.update(dict.fromkeys(("torch", "transformers")))
    import ctranslate2
    import sentencepiece

    pieces = sentencepiece.SentencePieceProcessor(model_file=str(folder / _PIECES))
    model = ctranslate2.Translator(str(folder), compute_type="int8", inter_threads=1, intra_threads=1)
    lines = sys.stdin.buffer.read().decode().removesuffix("\n").split("\n")
    sources = [[*pieces.encode(_PROMPT.format(language) + line, out_type=str), "</s>"] for line in lines]
    for result in model.translate_batch(sources, beam_size=beam, max_batch_size=_BATCH):
        sys.stdout.buffer.write(pieces.decode(result.hypotheses[0]).encode() + b"\n")


if __name__ == "__main__":
    if sys.argv[1] == "convert":
        convert(Path(sys.argv[2]))
    else:
        translate(Path(sys.argv[2]), int(sys.argv[1]), *sys.argv[3:])
