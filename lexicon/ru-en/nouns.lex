% Nouns: the Russian elements, with their English transfers. See docs/russian.md.

% People
мальчик < n(male) < t(boy).
девочка < n(female) < t(girl).
ребёнок < n(human) < t(child/children).
мужчина < n(male) < t(man/men).
женщина < n(female) < t(woman/women).
человек < n(human) < t(person/people).
учитель < n([human, title]) < t(teacher).
врач < n([human, title]) < t(doctor).
студент < n([human, title]) < t(student).
профессор < n([human, title]) < t(professor).
капитан < n([human, title]) < t(captain).
лингвист < n([human, title]) < t(linguist).
президент < n([human, title, unique]) < t(president).
дурак < n(human) < t(fool).
пират < n(human) < t(pirate).
сосед < n([human, relation]) < t(neighbour).
друг < n([human, relation]) < t(friend).
брат < n([male, relation]) < t(brother).
сестра < n([female, relation]) < t(sister).
мать < n([female, relation]) < t(mother).
отец < n([male, relation]) < t(father).
сын < n([male, relation]) < t(son).
дочь < n([female, relation]) < t(daughter).
жена < n([female, relation]) < t(wife/wives).
муж < n([male, relation]) < t(husband).

% Animals and things
собака < n(animal) < t(dog).
кошка < n(animal) < t(cat).
лошадь < n(animal) < t(horse).
птица < n(animal) < t(bird).
животное < n(animal) < t(animal).
машина < n(vehicle) < t(car).
лодка < n(vehicle) < t(boat).
'подводная лодка' < n(vehicle) < t(submarine).
траулер < n(vehicle) < t(trawler).
корабль < n(vehicle) < t(ship).
самолёт < n(vehicle) < t(aeroplane).
поезд < n(vehicle) < t(train).
мотор < n(concrete) < t(engine).
колесо < n(concrete) < t(wheel).
дверь < n(concrete) < t(door).
окно < n(concrete) < t(window).
крыша < n(concrete) < t(roof).
ручка < n(concrete) < t(pen).
мяч < n(concrete) < t(ball).
дерево < n(plant) < t(tree).
цветок < n(plant) < t(flower).
яблоко < n(food) < t(apple).
хлеб < n([food, mass]) < t(bread/none).
вода < n([substance, mass]) < t(water/none).
молоко < n([food, mass]) < t(milk/none).
деньга < n(mass) < t(money/none).   % how pymorphy3 cites деньги
компьютер < n(device) < t(computer).
файл < n(data) < t(file).
книга < n(text, pobj(о, loc)) < t(book).
письмо < n(text) < t(letter).
газета < n(text) < t(newspaper).
солнце < n(unique) < t(sun).

% Places
дом < n(building) < t(house).
здание < n(building) < t(building).
школа < n(building) < t(school).
магазин < n(building) < t(shop).
университет < n(building) < t(university).
комната < n(place) < t(room).
стол < n([concrete, place]) < t(table).
город < n(city) < t(city).
улица < n(place) < t(street).
лес < n(place) < t(forest).
парк < n(place) < t(park).
сад < n(place) < t(garden).
море < n([place, unique]) < t(sea).
москва < propn(city) < t('Moscow').
россия < propn(country) < t('Russia').
швеция < propn(country) < t('Sweden').
стокгольм < propn(city) < t('Stockholm').

% Events and times
охота < n(action) < t(hunt).
встреча < n(event) < t(meeting).
игра < n(event) < t(game).
покупка < n(action) < t(purchase).
работа < n([action, mass]) < t(work).
речь < n(event) < t(speech).
вопрос < n(abstract) < t(question).
предложение < n(abstract, pobj(о, loc)) < t(proposal).
футбол < n(mass) < t(football).
пианино < n(concrete) < t(piano).
минута < n(period) < t(minute).
час < n(period) < t(hour).
день < n(period) < t(day).
неделя < n(period) < t(week).
год < n(period) < t(year).
