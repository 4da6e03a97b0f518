% Keys, as a French keyboard names them.

'Backspace' < propn < t('Retour arrière').
'Caps Lock' < propn < t('Verr Maj').
'Control' < propn < t('Ctrl').
'Del' < propn < t('Suppr').
'Delete' < propn < t('Suppr').
'Down Arrow' < propn < t('Flèche bas').
'End' < propn < t('Fin').
'Enter' < propn < t('Entrée').
'Escape' < propn < t('Échap').
'Home' < propn < t('Début').
'Insert' < propn < t('Inser').
'Left Arrow' < propn < t('Flèche gauche').
'Num Lock' < propn < t('Verr Num').
'Page Down' < propn < t('Page suivante').
'Page Up' < propn < t('Page précédente').
'Print Screen' < propn < t('Impr écran').
'Return' < propn < t('Entrée').
'Right Arrow' < propn < t('Flèche droite').
'Shift' < propn < t('Maj').
'Space' < propn < t('Espace').
'Spacebar' < propn < t('Espace').
'Tab' < propn < t('Tab').
'Up Arrow' < propn < t('Flèche haut').
