% Nouns: the Swedish transfers.

% People
мальчик < n < t(pojke/en/ar).
девочка < n < t(flicka/en/or).
ребёнок < n < t(barn/ett/o).
мужчина < n < t(man/en/män).
женщина < n < t(kvinna/en/or).
человек < n < t(människa/en/or).
учитель < n < t(lärare/en/o).
врач < n < t(läkare/en/o).
студент < n < t(student/en/er).
профессор < n < t(professor/en/er).
капитан < n < t(kapten/en/er).
лингвист < n < t(lingvist/en/er).
президент < n < t(president/en/er).
дурак < n < t(dumbom/en/ar).
пират < n < t(pirat/en/er).
сосед < n < t(granne/en/ar).
друг < n < t(vän/en/vänner).
брат < n < t(bror/en/bröder).
сестра < n < t(syster/en/ar).
мать < n < t(mamma/en/or).
отец < n < t(pappa/en/or).
сын < n < t(son/en/söner).
дочь < n < t(dotter/en/döttrar).
жена < n < t(fru/en/ar).
муж < n < t(make/en/ar).

% Animals and things
собака < n < t(hund/en/ar).
кошка < n < t(katt/en/er).
лошадь < n < t(häst/en/ar).
птица < n < t(fågel/en/ar).
животное < n < t(djur/ett/o).
машина < n < t(bil/en/ar).
лодка < n < t(båt/en/ar).
'подводная лодка' < n < t(ubåt/en/ar).
траулер < n < t(trålare/en/o).
корабль < n < t(fartyg/ett/o).
самолёт < n < t(flygplan/ett/o).
поезд < n < t(tåg/ett/o).
мотор < n < t(motor/en/er).
колесо < n < t(hjul/ett/o).
дверь < n < t(dörr/en/ar).
окно < n < t(fönster/ett/o).
крыша < n < t(tak/ett/o).
ручка < n < t(penna/en/or).
мяч < n < t(boll/en/ar).
дерево < n < t(träd/ett/o).
цветок < n < t(blomma/en/or).
яблоко < n < t(äpple/ett/n).
хлеб < n < t(bröd/ett/o).
вода < n < t(vatten/ett/o).
молоко < n < t(mjölk/en/none).
деньга < n < t(peng/en/ar).
компьютер < n < t(dator/en/er).
файл < n < t(fil/en/er).
книга < n < t(bok/en/böcker).
письмо < n < t(brev/ett/o).
газета < n < t(tidning/en/ar).
солнце < n < t(sol/en/ar).

% Places
дом < n < t(hus/ett/o).
здание < n < t(byggnad/en/er).
школа < n < t(skola/en/or).
магазин < n < t(affär/en/er).
университет < n < t(universitet/ett/o).
комната < n < t(rum/ett/o).
стол < n < t(bord/ett/o).
город < n < t(stad/en/städer).
улица < n < t(gata/en/or).
лес < n < t(skog/en/ar).
парк < n < t(park/en/er).
сад < n < t(trädgård/en/ar).
море < n < t(hav/ett/o).
москва < propn < t('Moskva').
россия < propn < t('Ryssland').
швеция < propn < t('Sverige').
стокгольм < propn < t('Stockholm').

% Events and times
охота < n < t(jakt/en/er).
встреча < n < t(möte/ett/n).
игра < n < t(lek/en/ar).
покупка < n < t(köp/ett/o).
работа < n < t(arbete/ett/n).
речь < n < t(tal/ett/o).
вопрос < n < t(fråga/en/or).
предложение < n < t(förslag/ett/o).
футбол < n < t(fotboll/en/ar).
пианино < n < t(piano/ett/n).
минута < n < t(minut/en/er).
час < n < t(timme/en/ar).
день < n < t(dag/en/ar).
неделя < n < t(vecka/en/or).
год < n < t(år/ett/o).
