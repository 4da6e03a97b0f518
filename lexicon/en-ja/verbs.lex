% Verbs. ru(...) marks an ichidan verb, state(...) one that takes ている, and ending(...) one that becomes an ending.
% An object takes を, a recipient に and a clause と, unless the entry gives another particle.

read < v < t(読む).
write < v < t(書く).
eat < v < t(ru(食べる)).
drink < v < t(飲む).
buy < v < t(買う).
sell < v < t(売る).
give < v < t(ru(与える)) < v(ptcl(up)) < t(ru(諦める)).
send < v < t(送る).
receive < v < t(受け取る).
take < v < t(取る).
bring < v < t(持って来る).
put < v < t(置く).
use < v < t(使う).
find < v < t(ru(見つける)).
lose < v < t(失う).
choose < v < t(選ぶ).
select < v < t(選択する).
build < v < t(ru(建てる)).
carry < v < t(運ぶ).
wash < v < t(洗う).
beat < v < t(叩く).
own < v < t(state(所有する)).
hear < v < t(聞く).
come < v < t(来る) < v(ptcl(back)) < t(戻る).
go < v < t(行く).
walk < v < t(歩く).
swim < v < t(泳ぐ).
sleep < v < t(眠る).
sit < v < t(state(座る)).
arrive < v < t(到着する).
die < v < t(死ぬ).
sing < v < t(歌う).
laugh < v < t(笑う).
live < v < t(state(住む)).
become < v < t(なる).
fail < v < t(失敗する).
say < v < t(言う).
believe < v < t(state(ru(信じる))).
learn < v < t(学ぶ).
study < v < t(勉強する).
teach < v < t(ru(教える)).
show < v < t(ru(見せる)).
explain < v < t(説明する).
treat < v < t(扱う).
postpone < v < t(延期する).
visit < v < t(ru(訪れる)).
save < v < t(保存する).
delete < v < t(削除する).
create < v < t(作成する).
copy < v < t(コピーする).
print < v < t(印刷する).
install < v < t(インストールする).
check < v < t(確認する).
press < v < t(押す).
click < v < t(クリックする).
contain < v < t(state(含む)).
allow < v < t(許可する) < v([obj, inf]) < t([に, ことを], 許可する).
answer < v(obj) < t(に, ru(答える)).
ask < v < t(ru(尋ねる)) < v([obj, inf]) < t([に, ように], 頼む) < v([obj, wh]) < t([に, default], ru(尋ねる)).
award < v([obj, iobj]) < t([を:animate, に], 表彰する) < t(授与する) < v([obj, pobj(as)]) < t(表彰する).
begin < v(obj) < t(ru(始める)) < v < t(始まる) < v(inf) < t(ending(beginning)) < v(ing) < t(ending(beginning)).
break < v(obj) < t(を:any, 壊す) < t(ru(壊れる)) < v < t(ru(壊れる)).
call < v < t(呼ぶ) < v([obj, pred]) < t([を, と], 呼ぶ).
change < v(obj) < t(を:any, 変更する) < t(変わる) < v < t(変わる).
close < v(obj) < t(を:any, ru(閉じる)) < t(閉まる) < v < t(閉まる).
decide < v < t(ru(決める)) < v(inf) < t(ことに, ru(決める)).
enter < v(obj) < t(に:place, 入る) < t(入力する).
feel < v < t(ru(感じる)).
'feel like' < v(ing) < t(ending(desire)).
forget < v < t(ru(忘れる)) < v(fin) < t(ことを, ru(忘れる)) < v(inf) < t(のを, ru(忘れる)).
get < v(obj) < t(ru(得る)) < v(pred) < t(なる).
help < v < t(手伝う) < v([obj, inf]) < t([が, のを], 手伝う) < v([obj, binf]) < t([が, のを], 手伝う).
know < v < t(state(知る)) < v(fin) < t(ことを, state(知る)).
leave < v < t(去る) < v([obj, pred]) < t(しておく).
let < v([obj, binf]) < t([に, default], ending(causative)).
like < v(obj) < t(が, na(好き)) < v(inf) < t(のが, na(好き)) < v(ing) < t(のが, na(好き)).
listen < v(pobj(to)) < t(を, 聞く).
look < v(pobj(at)) < t(を, ru(見る)) < v(pobj(for)) < t(を, 探す) < v(pred) < t(ru(見える)).
love < v(obj) < t(愛する) < v(inf) < t(のが, na(大好き)) < v(ing) < t(のが, na(大好き)).
make < v < t(作る) < v([obj, pred]) < t(する) < v([obj, binf]) < t([に, default], ending(causative)).
meet < v(obj) < t(に, 会う).
need < v(obj) < t(が, na(必要)) < v(inf) < t(ending(necessity)).
open < v(obj) < t(を:info, 開く) < t(を:any, ru(開ける)) < t(開く) < v < t(開く).
play < v < t(遊ぶ) < v(obj) < t(を:any, する) < t(遊ぶ).
rain < v < t(雨が降る).
run < v < t(nom:animate, [], 走る) < t(動く) < v(obj) < t(実行する).
see < v < t(ru(見る)) < v(fin) < t(ことが, 分かる) < v([obj, binf]) < t([が, のを], ru(見る)).
seem < v(pred) < t(ru(見える)) < v(inf) < t(ending(appearance)) < v(fin) < t(ように, ru(見える)).
speak < v < t(話す).
start < v(obj) < t(を:(software; device), 起動する) < t(ru(始める)) < v < t(nom:(software; device), [], 起動する) < t(始まる)
      < v(inf) < t(ending(beginning)) < v(ing) < t(ending(beginning)).
stop < v(obj) < t(ru(止める)) < v < t(止まる) < v(ing) < t(ru(やめる)).
talk < v < t(話す).
tell < v < t(ru(伝える)) < v([iobj, inf]) < t([に, ように], 言う).
think < v(fin) < t(state(思う)) < v < t(ru(考える)) < v([obj, pobj(of)]) < t([を, のことを], ru(考える)).
try < v(obj) < t(試す) < v(inf) < t(ending(trial)) < v(ing) < t(ending(trial)).
turn < v < t(回す) < v([obj, ptcl(on)]) < t(ru(つける)) < v([obj, ptcl(off)]) < t(消す).
understand < v < t(理解する) < v(fin) < t(ことを, 理解する).
wait < v(pobj(for)) < t('':period, 待つ) < t(を, 待つ).
want < v(obj) < t(が, 欲しい) < v(inf) < t(ending(desire)) < v([obj, inf]) < t([に, default], ending(wish)).
work < v < t(nom:(device; software; vehicle), [], 動く) < t(働く).
