using LogicTools.ProModel.Catalog;

namespace LogicTools.ProModel.Formats.Listing;

/// <summary>
/// The words of a listing, in English, Spanish and Portuguese. Only those of one Spanish listing have been seen in a
/// file; the rest are recalled. Words are compared by their plain letters, so that damaged accents do not matter.
/// </summary>
internal static class Vocabulary
{
    /// <summary>Headings of sections, columns and lines. The first of each row is the key.</summary>
    private static readonly string[] Headings =
    [
        "Time Units|Unidades de Tiempo|Unidades de Tempo|Unidade de Tempo",
        "Distance Units|Unidades de Distancia|Unidades de Distância|Unidade de Distância",
        "Initialization Logic|Lógica de Inicialización|Lógica de Inicialização|Lógica Inicial",
        "Termination Logic|Lógica de Terminación|Lógica de Finalización|Lógica de Término|Lógica de "
            + "Finalização|Lógica Final",
        "Model Notes|Notas del Modelo|Notas do Modelo",
        "Locations|Locaciones|Locais|Localizações",
        "Entities|Entidades",
        "Resources|Recursos",
        "Processing|Procesamiento|Processamento|Processos|Processo",
        "Arrivals|Arribos|Llegadas|Chegadas",
        "Attributes|Atributos",
        "Variables (global)|Variables|Variables (globales)|Variáveis (global)|Variáveis (globais)|Variáveis",
        "Arrays|Arreglos|Matrices|Matrizes|Vetores",
        "Macros",
        "Subroutines|Subrutinas|Sub-rotinas",
        "Path Networks|Redes de Ruta|Redes de Rutas|Redes de Caminho|Redes de Caminhos",
        "Interfaces",
        "Mapping|Mappings|Mapeo|Mapeamento",
        "Arrival Cycles|Ciclos de Arribo|Ciclos de Arribos|Ciclos de Chegada",
        "Table Functions|Funciones de Tabla|Funções de Tabela",
        "User Distributions|Distribuciones del Usuario|Distribuciones de Usuario|Distribución de "
            + "Usuario|Distribución del Usuario|Distribuições do Usuário|Distribuição do Usuário",
        "External Files|Archivos Externos|Arquivos Externos",
        "Streams|Flujos|Sementes|Fluxos",
        "Shift Assignments|Asignación de Turnos|Asignaciones de Turnos|Atribuições de Turnos|Atribuição de Turnos",
        "Work Searches|Búsquedas de Trabajo|Buscas de Trabalho",
        "Park Searches|Búsquedas de Estacionamiento|Buscas de Estacionamento",
        "Resource Node Logic|Node Logic|Lógica de Nodo|Lógica de Nó",
        "Name|ID|Nombre|Nome",
        "Cap|Capacity|Capacidad|Capacidade",
        "Units|Unidades|Unid",
        "Stats|Estadist|Estadíst|Estadísticas|Estatísticas|Estatíst|Estat",
        "Rules|Reglas|Regras",
        "Cost|Costs|Costo|Costos|Custo|Custos",
        "Speed|Speed (fpm)|Speed (mpm)|Velocidad (Ppm)|Velocidad (mpm)|Velocidad|Velocidade (mpm)|Velocidade "
            + "(ppm)|Velocidade (fpm)|Velocidade",
        "Type|Tipo",
        "T/S|T/V",
        "From|Desde|De",
        "To|Hasta|A|Para|Até",
        "BI",
        "Dist/Time|Distance|Time|Dist/Tiempo|Distancia/Tiempo|Dist/Tempo|Distancia|Distância",
        "Speed Factor|Factor de Velocidad|Fator de Velocidade",
        "Net|Red|Rede",
        "Node|Nodo|Nó",
        "Location|Loc|Locación|Local",
        "Resource|Res|Recurso|Rec",
        "Search|Res Search|Ent Search|Buscar|Búsqueda|Busca|Procura",
        "Path|Ruta|Caminho|Rota",
        "Motion|Movimiento|Movimento",
        "Entity|Entidad|Entidade",
        "Prior Entity|Entidad Anterior|Entidade Anterior",
        "Operation|Operación|Operação",
        "Blk|Blq|Bloco|Bloque",
        "Output|Salida|Saída",
        "Destination|Dest|Destino",
        "Rule|Regla|Regra",
        "Move Logic|Lógica de Movimiento|Lógica de Movimento|Lógica de Movimentação",
        "Logic|Lógica",
        "Entry Logic|Lógica de Entrada",
        "Exit Logic|Lógica de Salida|Lógica de Saída",
        "Qty Each|Cant. por Arribo|Cantidad|Qtde Cada|Quantidade|Qtd. Cada|Qtde|Qtde por Chegada",
        "First Time|First Occurrence|Primera Vez|Primera Ocurrencia|Primeira Vez|Primeira Ocorrência",
        "Occurrences|Ocurrencias|Ocorrências",
        "Frequency|Frecuencia|Frequência|Freqüência",
        "Priority|Prioridad|Prioridade",
        "Scheduled|Programado|Programada|Planejado",
        "Disable|Deshabilitar|Deshab|Desabilitar|Desativar",
        "List|Lista",
        "Classification|Clasificación|Classificação",
        "Initial value|Valor Inicial",
        "Dimensions|Dimensiones|Dimensões",
        "Import File|Archivo de Importación|Importar Archivo|Arquivo de Importação",
        "Export File|Archivo de Exportación|Exportar Archivo|Arquivo de Exportação",
        "Persist|Persistir|Los Datos son Persistentes",
        "Text|Texto",
        "Parameter|Parámetro|Parâmetro",
        "Qty / %|Cantidad / %|Qtde / %",
        "Cumulative|Acumulativo|Acumulativa|Acumulado|Cumulativo",
        "Time (Hours)|Tiempo (Horas)|Tempo (Horas)",
        "Value|Valor",
        "Independent Value|Valor Independiente|Valor Independente",
        "Dependent Value|Valor Dependiente|Valor Dependente",
        "Percentage|Porcentaje|Porcentagem|Percentual",
        "File Name|Nombre del Archivo|Nombre de Archivo|Nome do Arquivo",
        "Prompt|Aviso|Mensaje",
        "Stream #|Flujo #|Fluxo #",
        "Seed #|Semilla #|Semente #",
        "Reset|Reiniciar",
        "Location List|Lista de Locaciones|Lista de Locais",
        "Parking Node List|Lista de Nodos|Lista de Nós",
        "Home|Casa|Base|Inicio|Origem",
        "Return|Regresar|Retornar|Retorno",
        "Off Shift|Fuera de Turno|Fora de Turno",
        "Break|Descanso|Intervalo",
        "Empty|Vacío|Vazio",
        "Full|Lleno|Cheio",
        "Pickup|Recoger|Levantar|Pegar|Coleta",
        "Deposit|Depositar|Depósito|Soltar",
        "Accel|Accelerate|Acelerar|Acel|Aceleração",
        "Decel|Decelerate|Desacelerar|Desacel|Desaceleração",
    ];

    /// <summary>
    /// Values. The first of each row is our word for it, and a listing's word may have several meanings.
    /// </summary>
    private static readonly string[] Values =
    [
        "sec|Seconds|Segundos|Seg",
        "min|Minutes|Minutos",
        "hr|Hours|Horas|Hora",
        "day|Days|Días|Día",
        "feet|Pies|Pés",
        "meters|Metros",
        "yes|Sí|Sim|Bi|Exclusive|Exclusiva|Exclusivo",
        "no|Não|Uni|Non-Exclusive|No Exclusiva|Não Exclusiva",
        "none|Ninguna|Ninguno|Nenhum|Nenhuma|No Queue|Sin Fila|Sem Fila",
        "basic|Básico|Básica|Básicas",
        "summary|Resumen|Resumo",
        "time_series|Series de tiempo|Serie de tiempo|Série Temporal|Séries Temporais|Série de Tempo",
        "by_unit|Por Unidad|Por Unidade",
        "oldest|Más Tiempo|Más Antiguo|Mais Antigo|Mais Velho|Mais Tempo",
        "random|Aleatorio|Aleatório",
        "least_available|Least Cap|Least Capacity|Menor Capacidad|Menor Capacidade",
        "last_selected|Last Loc|Last|Última Locación|Último Local",
        "fifo|PEPS",
        "lifo|UEPS",
        "by_type|Por Tipo",
        "first|First Available|Primera|Primero|Primeiro|Primeira|None|Ninguna|Nenhum|Nenhuma",
        "turn|By Turn|Por Turno|Por Vez",
        "most|Most Cap|Most Capacity|Mayor Capacidad|Maior Capacidade",
        "fewest_entries|Fewest|Least Entries|Menos Entradas",
        "longest_empty|Longest|Más Tiempo Vacía|Mais Tempo Vazio",
        "closest|Más Cercano|Más Cercana|Mais Próximo|Mais Perto",
        "longest_idle|Más Tiempo Ocioso|Más Tiempo Inactivo|Mais Ocioso",
        "least_utilized|Least Used|Menos Utilizado|Menos Usado",
        "passing|Sobrepasar|Rebasar|Passagem|Ultrapassagem",
        "non_passing|No Pass|No Passing|No Sobrepasar|Sem Ultrapassagem",
        "crane|Grúa|Ponte Rolante",
        "distance|Speed & Distance|Velocidad & Distancia|Velocidad y Distancia|Velocidade & "
            + "Distância|Velocidade e Distância",
        "time|Tiempo|Tempo",
        "integer|Entero|Inteiro",
        "string|Cadena|Texto",
        "expression|Expresión|Expressão",
        "interactive|Interactiva|Interativa",
        "entity|Ent|Entidad|Entidade",
        "location|Loc|Locación|Local",
        "percent|Porcentaje|Porcentagem|Percentual",
        "quantity|Qty|Cantidad|Quantidade",
        "discrete|Discreta|Discreto",
        "continuous|Continua|Contínua|Continuo",
        "clear|No|Limpiar|Limpar",
        "keep|Yes|Mantener|Manter",
        "read|General Read|Lectura General|Leitura Geral",
        "write|General Write|Escritura General|Escrita Geral",
        "entity_location|Entidad Locación|Entidade Local",
        "arrival|Arribo|Chegada",
        "shift|Calendar|Turno|Calendario",
        "excel|Array|Arreglo|Matriz",
    ];

    private static readonly Lazy<ILookup<string, string>> HeadingKeys = new(() => Index(Headings));
    private static readonly Lazy<ILookup<string, string>> ValueKeys = new(() => Index(Values));

    /// <summary>The ASCII letters, in lower case.</summary>
    public static string Skeleton(string text) => string.Concat(text.Where(char.IsAsciiLetter)).ToLowerInvariant();

    public static bool Means(string text, string heading) => HeadingKeys.Value[Skeleton(text)].Contains(heading);

    /// <summary>The choice of the field that a listing's word means, or null.</summary>
    public static string? Choice(string text, Field field) =>
        field
            .Choices.Select(choice => choice.Word)
            .OrderBy(word => Skeleton(word) != Skeleton(text))
            .FirstOrDefault(word => Skeleton(word) == Skeleton(text) || ValueKeys.Value[Skeleton(text)].Contains(word));

    // An accented letter may have been lost, or may have lost its accent.
    private static ILookup<string, string> Index(string[] rows) =>
        (
            from row in rows
            let words = row.Split('|')
            from word in words
            from spelling in new[]
            {
                word,
                string.Concat(
                    word.Select(letter =>
                        "áâãàéêíóôõúüçÁÚ".IndexOf(letter) is var index and >= 0 ? "aaaaeeiooouucAU"[index] : letter
                    )
                ),
            }

            select (Skeleton: Skeleton(spelling), Key: words[0])
        ).ToLookup(pair => pair.Skeleton, pair => pair.Key);
}
