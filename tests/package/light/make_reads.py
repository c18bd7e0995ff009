"""Writes genome.fa, reads.fa, and in expected.tsv where each read was taken from."""
import random
from pathlib import Path

draw = random.Random(1)


def bases(count: int) -> str:
    return "".join(draw.choices("ACGT", k=count))


genome = {f"chr{i}": bases(4000) + "N" * 20 + bases(3000).lower() + bases(30000 * i) for i in range(3)}
reads = {"foreign": bases(150), "empty": "", "short": genome["chr0"][:30], "unknown": "N" * 150}
expected = []
for record, text in genome.items():
    for start in [0, 3950, len(text) - 150] + [draw.randrange(len(text) - 150) for _ in range(40)]:
        for strand in "+-":
            read = text[start:start + 150].upper()
            if strand == "-":
                read = read[::-1].translate(str.maketrans("ACGT", "TGCA"))
            wrong = draw.randrange(150)
            read = read[:wrong] + draw.choice("ACGTN") + read[wrong + 1:]
            name = f"read{len(reads)}"
            reads[name] = draw.choice([read, read.lower()])
            expected.append(f"{name}\t{record}\t{start}\t{strand}\n")

for file, records, line_end in ("genome.fa", genome, "\r\n"), ("reads.fa", reads, "\n"):
    lines = []
    for name, text in records.items():
        lines += [f">{name} and a remark"] + [text[at:at + 60] for at in range(0, len(text), 60)]
    Path(file).write_bytes((line_end.join(lines) + line_end).encode())
Path("expected.tsv").write_text("".join(expected))
