"""How often the code page of a short edge list is guessed right, by us and by charset-normalizer.

The names are model-written. charset-normalizer comes with Streamlit, and chooses among our pages.
"""

import random

from charset_normalizer import from_bytes

from benchmarks.measure import table
from spartite.formats.decoding import CODE_PAGES, decode

LISTS = 40
NAMES = {
    "cp1252": "Städte Dörfer Köln Zürich Orléans Besançon élèves Málaga España São Malmö Tromsø",
    "cp1250": "Łódź Kraków Gdańsk Poznań Wrocław Plzeň Ústí Přerov Děčín Košice Győr Pécs",
    "cp1251": "Москва Казань Самара Пермь студенты учителя Омск Київ",
    "cp1253": "Αθήνα Πάτρα Λάρισα Βόλος μαθητές Χανιά",
    "cp1254": "İstanbul İzmir Eskişehir Muğla öğrenci Şanlıurfa Diyarbakır",
    "cp932": "東京 大阪 京都 名古屋 学生 先生 グループ さくら",
    "cp936": "北京 上海 广州 深圳 学生 老师 成都",
    "cp949": "서울 부산 대구 인천 학생 교사",
    "cp1255": "חיפה ירושלים אילת עכו נתניה תלמידים",
}


def row(page: str) -> list[str]:
    rng, ours, theirs = random.Random(0), 0, 0
    for _ in range(LISTS):
        names = rng.sample(NAMES[page].split(), rng.randint(3, 6))
        edges = (",".join(rng.choices(names, k=2)) for _ in range(rng.randint(3, 12)))
        text = "\n".join(["source,target", *edges])
        ours += decode(text.encode(page))[0] == text
        theirs += str(from_bytes(text.encode(page), cp_isolation=[*CODE_PAGES]).best()) == text
    return [CODE_PAGES[page], f"{ours} of {LISTS}", f"{theirs} of {LISTS}"]


if __name__ == "__main__":
    print(table(["Code page", "Ours", "charset-normalizer"], map(row, NAMES)))
